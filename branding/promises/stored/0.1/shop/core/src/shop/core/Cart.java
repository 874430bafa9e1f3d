package shop.core;

public class Cart {
  private int items;

  public int add() {
    return ++items;
  }
}
