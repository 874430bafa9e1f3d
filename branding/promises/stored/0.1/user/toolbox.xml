<Toolbox format="1">
  <Category id="mine" label="Phrases" for=".txt"/>
  <Category id="parts" label="Parts" for="form"/>
  <Snippet id="hello" in="mine" label="Hello" text="Hello, $caret$"/>
  <Snippet id="bye" in="mine" label="Bye" text="Goodbye"/>
  <Snippet id="secret" in="mine" label="Secret" text="Hidden"/>
  <Component id="dial" in="parts" label="Dial" type="javax.swing.JSlider" base="javax.swing.JSlider" icon=""/>
  <Rename id="bye" label="Farewell"/>
  <Hide id="secret"/>
  <Order id="mine">
    <Item id="bye"/>
    <Item id="hello"/>
  </Order>
</Toolbox>
