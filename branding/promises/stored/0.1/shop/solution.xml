<Solution format="1" name="Shop">
  <Assembly name="shop-core" release="17">
    <Sources dir="core/src"/>
    <Tests dir="core/test"/>
  </Assembly>
  <Assembly name="shop-app" jar="shop.jar">
    <Sources dir="app/src"/>
    <Reference assembly="shop-core"/>
  </Assembly>
  <Folder name="Desktop">
    <Deployment name="Client" main="shop.app.Main">
      <Location path="${AppDir}/lib">
        <Item assembly="shop-app"/>
        <Item assembly="shop-core"/>
      </Location>
      <Location path="${AppDir}">
        <Item file="notes.txt"/>
      </Location>
      <Run arguments="--title 'My Shop'" jvmOptions="-Dcurrency=EUR">
        <Variable name="SHOP_MODE" value="demo"/>
      </Run>
    </Deployment>
  </Folder>
</Solution>
