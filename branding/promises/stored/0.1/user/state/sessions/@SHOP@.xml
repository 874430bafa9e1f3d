<Session format="1">
  <File uri="@URI@shop/prices.txt" line="1" column="4"/>
  <Layout>
    <Tabs selected="@URI@shop/prices.txt">
      <Panel id="@URI@shop/prices.txt" closed="false" autoHidden="false"/>
    </Tabs>
  </Layout>
</Session>
