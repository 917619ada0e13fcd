package shop;

@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
@Test
@interface Quick {}
