package shop;

import com.fasterxml.jackson.annotation.*;

@Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside @JsonIgnore
public @interface Hidden {}
