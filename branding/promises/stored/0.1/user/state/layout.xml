<Window format="1" bounds="20,20,1300,800" maximized="false" workspace="Mine">
  <Workspace name="Mine" own="true">
    <Layout>
      <Split beside="true" ratio="0.25">
        <Tabs selected="Toolbox">
          <Panel id="Toolbox" closed="false" autoHidden="false"/>
          <Panel id="Outline" closed="true" autoHidden="false"/>
        </Tabs>
        <Split beside="false" ratio="0.6">
          <Center/>
          <Tabs selected="Breakpoints">
            <Panel id="Breakpoints" closed="false" autoHidden="false"/>
            <Panel id="Problems" closed="false" autoHidden="true"/>
          </Tabs>
        </Split>
      </Split>
    </Layout>
  </Workspace>
</Window>
