<Repository format="1">
  <Addin id="sample.offered" version="3.1" name="Offered" description="Lies in a repository" file="offered.graftaddin" sha256="93b918741fb6887a23018870b0652b0c23470cb92b8ec7fae381cf72ee9564b1">
    <Dependency addin="graft.core" version="[0.1,)" optional="false"/>
  </Addin>
</Repository>
