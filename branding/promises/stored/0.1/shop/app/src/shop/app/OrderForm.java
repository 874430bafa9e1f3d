package shop.app;

import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;

public class OrderForm extends JPanel {
  private static final long serialVersionUID = 1;

  public OrderForm() {
    initComponents();
  }

  // <designer format="1" checksum="102a804c">
  private final JButton orderButton = new JButton();
  private final JLabel label1 = new JLabel();
  private final JRadioButton radioButton1 = new JRadioButton();

  private void initComponents() {
    orderButton.setText("Order");
    add(orderButton);

    label1.setText("Label");
    add(label1);

    radioButton1.setText("Radio Button");
    add(radioButton1);
  }
  // </designer>
}
