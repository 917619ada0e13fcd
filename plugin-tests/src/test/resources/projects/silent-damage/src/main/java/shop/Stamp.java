package shop;

class Stamp implements java.io.Serializable {
  private static final long serialVersionUID = VERSON;
}
