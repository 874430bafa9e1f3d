<AddIn>
  <Path name="/Graft/Toolbox/Categories">
    <Category id="Statements" label="Statements" for=".java">
      <Snippet id="If" label="if" text="if ($caret$) {\n\t$selection$\n}"/>
      <Snippet id="IfElse" label="if, else" text="if ($caret$) {\n\t$selection$\n} else {\n\t\n}"/>
      <Snippet id="ForEach" label="for each" text="for (var item : $caret$) {\n\t$selection$\n}"/>
      <Snippet id="For" label="for with an index" text="for (int i = 0; i &lt; $caret$; i++) {\n\t$selection$\n}"/>
      <Snippet id="While" label="while" text="while ($caret$) {\n\t$selection$\n}"/>
      <Snippet id="Switch" label="switch" text="switch ($caret$) {\n\tdefault -> {\n\t}\n}"/>
      <Snippet id="Try" label="try, catch" text="try {\n\t$selection$$caret$\n} catch (Exception e) {\n\tthrow new IllegalStateException(e);\n}"/>
      <Snippet id="TryWith" label="try with a resource" text="try (var resource = $caret$) {\n\t$selection$\n}"/>
      <Snippet id="Print" label="Print a line" text="System.out.println($selection$$caret$);"/>
    </Category>
    <Category id="Members" label="Members" for=".java">
      <Snippet id="Main" label="main method" text="public static void main(String[] args) {\n\t$caret$\n}"/>
      <Snippet id="Constant" text="private static final String NAME = &quot;$caret$&quot;;"/>
      <Snippet id="Record" text="record Name($caret$) {\n}"/>
      <Snippet id="Logger" text="private static final System.Logger LOG = System.getLogger(&quot;$caret$&quot;);"/>
      <Snippet id="Test" label="Test method" text="@Test\nvoid works() {\n\t$caret$\n}"/>
    </Category>
    <Category id="Manifest" label="Manifest" for=".addin">
      <Snippet id="Dependency" text="&lt;Dependency addin=&quot;$caret$&quot; version=&quot;[0.1,)&quot;/>"/>
      <Snippet id="Import" text="&lt;Import jar=&quot;$caret$&quot;/>"/>
      <Snippet id="Export" text="&lt;Export package=&quot;$caret$&quot;/>"/>
      <Snippet id="ExtensionPoint" text="&lt;ExtensionPoint path=&quot;$caret$&quot; codon=&quot;Class&quot; type=&quot;&quot; description=&quot;&quot;/>"/>
      <Snippet id="Path" text="&lt;Path name=&quot;$caret$&quot;>\n\t$selection$\n&lt;/Path>"/>
      <Snippet id="Condition" text="&lt;Condition name=&quot;ActiveFile&quot; extension=&quot;$caret$&quot; action=&quot;Disable&quot;>\n\t$selection$\n&lt;/Condition>"/>
    </Category>
    <Category id="Codons" label="Codons" for=".addin">
      <Snippet id="MenuItem" text="&lt;Path name=&quot;/Graft/Workbench/MainMenu/Tools&quot;>\n\t&lt;MenuItem id=&quot;$caret$&quot; label=&quot;&quot; class=&quot;&quot;/>\n&lt;/Path>"/>
      <Snippet id="ToolbarItem" text="&lt;Path name=&quot;/Graft/Workbench/Toolbar&quot;>\n\t&lt;ToolbarItem id=&quot;$caret$&quot; label=&quot;&quot; icon=&quot;&quot; class=&quot;&quot;/>\n&lt;/Path>"/>
      <Snippet id="Pad" text="&lt;Path name=&quot;/Graft/Workbench/Pads&quot;>\n\t&lt;Pad id=&quot;$caret$&quot; title=&quot;&quot; position=&quot;right&quot; class=&quot;&quot;/>\n&lt;/Path>"/>
      <Snippet id="Command" text="&lt;Path name=&quot;/Graft/Commands&quot;>\n\t&lt;Command id=&quot;$caret$&quot; description=&quot;&quot; class=&quot;&quot;/>\n&lt;/Path>"/>
      <Snippet id="Service" text="&lt;Path name=&quot;/Graft/Services&quot;>\n\t&lt;Service id=&quot;$caret$&quot; class=&quot;&quot;/>\n&lt;/Path>"/>
      <Snippet id="OptionPage" text="&lt;Path name=&quot;/Graft/Workbench/OptionPages&quot;>\n\t&lt;OptionPage id=&quot;$caret$&quot; label=&quot;&quot; class=&quot;&quot;/>\n&lt;/Path>"/>
      <Snippet id="Templates" text="&lt;Path name=&quot;/Graft/Templates&quot;>\n\t&lt;Templates id=&quot;$caret$&quot; path=&quot;templates&quot;/>\n&lt;/Path>"/>
      <Snippet id="Category" label="Toolbox category" text="&lt;Path name=&quot;/Graft/Toolbox/Categories&quot;>\n\t&lt;Category id=&quot;$caret$&quot; label=&quot;&quot; for=&quot;.java&quot;>\n\t\t&lt;Snippet id=&quot;&quot; text=&quot;&quot;/>\n\t&lt;/Category>\n&lt;/Path>"/>
    </Category>
  </Path>
</AddIn>
