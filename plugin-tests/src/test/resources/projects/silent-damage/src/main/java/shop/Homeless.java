pakage shop;

public class Homeless {
}
