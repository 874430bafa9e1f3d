package shop.app;

public class Main {
  public static void main(String[] args) {
    System.out.println(
        args[1] + " " + System.getProperty("currency") + " " + System.getenv("SHOP_MODE"));
    new shop.core.Cart().add();
  }
}
