package shop;

import org.junit.platform.suite.api.*;

@Suite
@SelectClasses({Member.class, BothTest.class})
class AllTest {}
