<Deployed format="1">
  <File uri="@URI@out/old.txt" contents="16-a1747cf6" owners="@CLIENT@"/>
</Deployed>
