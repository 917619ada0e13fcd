// plugin: defer
// prints: 3
// prints: thrown
public class Unindented {
static int broken(int n) {
int sum = 0;
for (int i = 0; i < n; i++) {
sum += i;
return sum;
} // warns: deferred
static int after() {
return 2;
}
int other(int n) {
return n;
}
public static void main(String[] args) {
System.out.println(after() + new Unindented().other(1));
try {
System.out.println(broken(3));
} catch (Error e) {
System.out.println("thrown");
}
}
}
