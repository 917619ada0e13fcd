package shop;

import org.junit.runners.Suite;

@org.junit.runner.RunWith(Suite.class)
@Suite.SuiteClasses({Member.class, RowsTest.class})
public class AllTest {}
