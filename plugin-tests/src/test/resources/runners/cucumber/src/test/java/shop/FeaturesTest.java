package shop;

import org.junit.platform.suite.api.*;

@Suite
@IncludeEngines("cucumber")
@SelectPackages("shop")
@ConfigurationParameter(key = "cucumber.glue", value = "shop")
public class FeaturesTest {}
