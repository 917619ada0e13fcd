package shop

class BasketTest : io.kotest.core.spec.style.FunSpec({
  test("passes") {}
  test("fails") { throw AssertionError("wrong") }
  xtest("disabled") {}
  context("group") {
    test("inside") {}
    test("fails inside") { throw AssertionError("wrong") }
  }
})
