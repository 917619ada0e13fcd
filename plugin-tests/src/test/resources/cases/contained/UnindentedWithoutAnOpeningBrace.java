// plugin: defer
// prints: 2
public class UnindentedWithoutAnOpeningBrace {
static int broken() // warns: deferred
return 1;
}
static int after() {
return 2;
}
public static void main(String[] args) {
System.out.println(after());
}
}
