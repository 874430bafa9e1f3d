<Breakpoints format="1">
  <Line file="app/src/shop/app/Main.java" line="5" lambda="0" enabled="true" condition="args.length &gt; 1" hitCount="2" log="" suspendAll="false"/>
  <Method type="shop.core.Cart" name="add" enabled="false" condition="" hitCount="0" log="adding" suspendAll="true"/>
  <Field type="shop.core.Cart" name="items" reads="true" enabled="true" condition="" hitCount="0" log="" suspendAll="false"/>
  <Exception type="java.io.IOException" caught="true" uncaught="false" skipLibraries="true" enabled="true" condition="" hitCount="0" log="" suspendAll="false"/>
  <Expression text="args.length"/>
</Breakpoints>
