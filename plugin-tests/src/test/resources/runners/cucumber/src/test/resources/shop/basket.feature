Feature: Basket
  Scenario: passes
    Given 1 items
  Scenario: fails
    Given 2 items
  Scenario Outline: rows
    Given <count> items
    Examples:
      | count |
      | 1     |
      | 2     |
