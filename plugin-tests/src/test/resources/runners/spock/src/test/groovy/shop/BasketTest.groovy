package shop

class BasketTest extends spock.lang.Specification {
  def "it passes"() { expect: true }
  def "it fails"() { expect: 1 == 2 }
  @spock.lang.Ignore def "it is ignored"() { expect: true }
  def "rows"() {
    expect: n != 2
    where: n << [1, 2, 3]
  }
}
