<AddIn>
  <Path name="/Graft/Workbench/MainMenu">
    <MenuItem id="File" type="Menu" label="&amp;File">
      <MenuItem id="NewFile" label="&amp;New File…" icon="new-file" shortcut="ctrl N" class="dev.graft.workbench.editors.FileCommand"/>
      <MenuItem id="OpenFile" label="&amp;Open File…" icon="file" shortcut="ctrl O" class="dev.graft.workbench.editors.FileCommand"/>
      <MenuItem id="OpenFolder" label="Open &amp;Folder…" icon="folder-open" shortcut="ctrl shift O" class="dev.graft.workbench.editors.FileCommand"/>
      <MenuItem id="Recent" type="Menu" label="Open &amp;Recent">
        <MenuItem id="Folders" type="Builder" class="dev.graft.workbench.editors.RecentFolders"/>
      </MenuItem>
      <MenuItem id="SaveSeparator" type="Separator"/>
      <Condition name="ActiveFile" action="Disable">
        <MenuItem id="Save" label="&amp;Save" icon="save" shortcut="ctrl S" class="dev.graft.workbench.editors.FileCommand"/>
        <MenuItem id="SaveAs" label="Save &amp;As…" shortcut="ctrl shift S" class="dev.graft.workbench.editors.FileCommand"/>
        <MenuItem id="SaveAll" label="Save A&amp;ll" icon="save-all" shortcut="ctrl alt S" class="dev.graft.workbench.editors.FileCommand"/>
        <MenuItem id="CloseSeparator" type="Separator"/>
        <MenuItem id="Close" label="&amp;Close" shortcut="ctrl W | ctrl F4" class="dev.graft.workbench.editors.TabCommand"/>
        <MenuItem id="CloseOthers" label="Close O&amp;thers" class="dev.graft.workbench.editors.TabCommand"/>
        <MenuItem id="CloseAll" label="Close All" shortcut="ctrl shift W" class="dev.graft.workbench.editors.TabCommand"/>
      </Condition>
      <Condition name="State" is="folder.open" action="Disable">
        <MenuItem id="CloseFolder" label="Close Fol&amp;der" class="dev.graft.workbench.editors.FileCommand"/>
      </Condition>
      <MenuItem id="ExitSeparator" type="Separator"/>
      <MenuItem id="Exit" label="E&amp;xit" shortcut="ctrl Q" class="dev.graft.workbench.WindowCommand"/>
    </MenuItem>

    <MenuItem id="Edit" type="Menu" label="&amp;Edit">
      <MenuItem id="ClipboardSeparator" type="Separator"/>
      <MenuItem id="Cut" label="Cu&amp;t" icon="cut" shortcut="ctrl X" data-actions="cut-to-clipboard, cut" class="dev.graft.workbench.commands.ClipboardCommand"/>
      <MenuItem id="Copy" label="&amp;Copy" icon="copy" shortcut="ctrl C" data-actions="copy-to-clipboard, copy" class="dev.graft.workbench.commands.ClipboardCommand"/>
      <MenuItem id="Paste" label="&amp;Paste" icon="paste" shortcut="ctrl V" data-actions="paste-from-clipboard, paste" class="dev.graft.workbench.commands.ClipboardCommand"/>
      <MenuItem id="SelectAll" label="Select &amp;All" shortcut="ctrl A" data-actions="select-all, selectAll" class="dev.graft.workbench.commands.ClipboardCommand"/>
    </MenuItem>

    <MenuItem id="View" type="Menu" label="&amp;View">
      <MenuItem id="Pads" type="Menu" label="&amp;Pads">
        <Include id="Pads" path="/Graft/Workbench/Pads"/>
      </MenuItem>
      <MenuItem id="NotificationSeparator" type="Separator"/>
      <MenuItem id="Notification" label="Go to &amp;Notification" shortcut="ctrl shift A" class="dev.graft.workbench.status.NotificationStack$Focus"/>
      <MenuItem id="DismissNotifications" label="&amp;Dismiss Notifications" class="dev.graft.workbench.status.NotificationStack$DismissAll"/>
      <MenuItem id="CancelTask" label="&amp;Cancel Background Task" class="dev.graft.workbench.status.BackgroundTasks$Cancel"/>
      <MenuItem id="ThemeSeparator" type="Separator"/>
      <MenuItem id="Theme" type="Menu" label="&amp;Theme">
        <MenuItem id="Themes" type="Builder" class="dev.graft.workbench.look.ThemeMenu"/>
      </MenuItem>
    </MenuItem>

    <MenuItem id="Navigate" type="Menu" label="&amp;Navigate">
      <MenuItem id="Search" label="&amp;Search Commands and Files…" icon="search" shortcut="ctrl P" class="dev.graft.workbench.search.SearchEverywhere$Open"/>
      <MenuItem id="SearchCommands" label="Search &amp;Commands…" shortcut="ctrl shift P" data-prefix="&gt;" class="dev.graft.workbench.search.SearchEverywhere$Open"/>
      <MenuItem id="ProblemSeparator" type="Separator"/>
      <MenuItem id="NextProblem" label="&amp;Next Problem" icon="down" shortcut="F8" class="dev.graft.workbench.output.ProblemList$Step"/>
      <MenuItem id="PreviousProblem" label="&amp;Previous Problem" icon="up" shortcut="shift F8" data-back="true" class="dev.graft.workbench.output.ProblemList$Step"/>
      <MenuItem id="TabSeparator" type="Separator"/>
      <Condition name="ActiveFile" action="Disable">
        <MenuItem id="LastEditor" label="&amp;Last Editor" shortcut="control TAB" class="dev.graft.workbench.editors.TabCommand"/>
        <MenuItem id="NextTab" label="Next &amp;Tab" shortcut="ctrl PAGE_DOWN" class="dev.graft.workbench.editors.TabCommand"/>
        <MenuItem id="PreviousTab" label="Previous Ta&amp;b" shortcut="ctrl PAGE_UP" class="dev.graft.workbench.editors.TabCommand"/>
      </Condition>
    </MenuItem>

    <MenuItem id="Build" type="Menu" label="&amp;Build"/>
    <MenuItem id="Run" type="Menu" label="&amp;Run"/>

    <MenuItem id="Tools" type="Menu" label="&amp;Tools">
      <MenuItem id="Options" label="&amp;Options…" icon="settings" shortcut="ctrl COMMA" class="dev.graft.workbench.options.OptionsDialog"/>
    </MenuItem>

    <MenuItem id="Window" type="Menu" label="&amp;Window">
      <MenuItem id="Workspace" type="Menu" label="&amp;Workspace">
        <MenuItem id="Choices" type="Builder" class="dev.graft.workbench.pads.WorkspaceCommands$Choices"/>
        <MenuItem id="Separator" type="Separator"/>
        <MenuItem id="SaveAs" label="&amp;Save Workspace As…" class="dev.graft.workbench.pads.WorkspaceCommands$SaveAs"/>
        <MenuItem id="Reset" label="&amp;Reset Workspace" class="dev.graft.workbench.pads.WorkspaceCommands$Reset"/>
      </MenuItem>
      <MenuItem id="SplitSeparator" type="Separator"/>
      <Condition name="ActiveFile" action="Disable">
        <MenuItem id="SplitRight" label="Split &amp;Right" icon="split" shortcut="ctrl BACK_SLASH" class="dev.graft.workbench.editors.TabCommand"/>
        <MenuItem id="SplitDown" label="Split D&amp;own" class="dev.graft.workbench.editors.TabCommand"/>
        <MenuItem id="Unsplit" label="&amp;Unsplit" class="dev.graft.workbench.editors.TabCommand"/>
      </Condition>
      <MenuItem id="PanelSeparator" type="Separator"/>
      <Condition name="State" is="panel.focused" action="Disable">
        <MenuItem id="Move" type="Menu" label="&amp;Move to Edge">
          <MenuItem id="Left" label="Move &amp;Left" data-side="left" class="dev.graft.workbench.WindowCommand"/>
          <MenuItem id="Right" label="Move &amp;Right" data-side="right" class="dev.graft.workbench.WindowCommand"/>
          <MenuItem id="Top" label="Move to &amp;Top" data-side="top" class="dev.graft.workbench.WindowCommand"/>
          <MenuItem id="Bottom" label="Move to &amp;Bottom" data-side="bottom" class="dev.graft.workbench.WindowCommand"/>
        </MenuItem>
        <MenuItem id="Larger" label="Make &amp;Larger" shortcut="ctrl alt shift RIGHT" class="dev.graft.workbench.WindowCommand"/>
        <MenuItem id="Smaller" label="Make &amp;Smaller" shortcut="ctrl alt shift LEFT" class="dev.graft.workbench.WindowCommand"/>
        <MenuItem id="Float" label="&amp;Float" class="dev.graft.workbench.WindowCommand"/>
      </Condition>
      <Condition name="State" is="panel.undocked" action="Disable">
        <MenuItem id="Dock" label="&amp;Dock" class="dev.graft.workbench.WindowCommand"/>
      </Condition>
      <Condition name="State" is="pad.focused" action="Disable">
        <MenuItem id="AutoHide" label="&amp;Auto-Hide" class="dev.graft.workbench.WindowCommand"/>
        <MenuItem id="ClosePad" label="&amp;Close Pad" shortcut="shift ESCAPE" class="dev.graft.workbench.WindowCommand"/>
      </Condition>
      <MenuItem id="FocusSeparator" type="Separator"/>
      <MenuItem id="NextPart" label="&amp;Next Panel" shortcut="F6" class="dev.graft.workbench.WindowCommand"/>
      <MenuItem id="PreviousPart" label="&amp;Previous Panel" shortcut="shift F6" class="dev.graft.workbench.WindowCommand"/>
      <MenuItem id="FocusEditor" label="Go to &amp;Editor" shortcut="alt 0" class="dev.graft.workbench.WindowCommand"/>
    </MenuItem>

    <MenuItem id="Help" type="Menu" label="&amp;Help"/>
  </Path>

  <Path name="/Graft/Workbench/KeyBindings">
    <Condition name="ActiveFile" action="Disable">
      <MenuItem id="CopyPath" label="Copy File Path" class="dev.graft.workbench.editors.TabCommand"/>
    </Condition>
    <MenuItem id="ClearOutput" label="Clear Output" icon="clear" class="dev.graft.workbench.output.OutputPad$Clear"/>
  </Path>

  <Path name="/Graft/Workbench/Toolbar">
    <Include id="NewFile" item="/Graft/Workbench/MainMenu/File/NewFile"/>
    <Include id="OpenFolder" item="/Graft/Workbench/MainMenu/File/OpenFolder"/>
    <Include id="SaveAll" item="/Graft/Workbench/MainMenu/File/SaveAll"/>
  </Path>

  <Path name="/Graft/Workbench/EditorTabMenu">
    <Include id="Close" item="/Graft/Workbench/MainMenu/File/Close"/>
    <Include id="CloseOthers" item="/Graft/Workbench/MainMenu/File/CloseOthers"/>
    <Include id="CloseAll" item="/Graft/Workbench/MainMenu/File/CloseAll"/>
    <MenuItem id="SplitSeparator" type="Separator"/>
    <Include id="SplitRight" item="/Graft/Workbench/MainMenu/Window/SplitRight"/>
    <Include id="SplitDown" item="/Graft/Workbench/MainMenu/Window/SplitDown"/>
    <Include id="Float" item="/Graft/Workbench/MainMenu/Window/Float"/>
    <Include id="Dock" item="/Graft/Workbench/MainMenu/Window/Dock"/>
    <MenuItem id="PathSeparator" type="Separator"/>
    <Include id="CopyPath" item="/Graft/Workbench/KeyBindings/CopyPath"/>
  </Path>

  <Path name="/Graft/Workbench/PadTabMenu">
    <Include id="Move" item="/Graft/Workbench/MainMenu/Window/Move"/>
    <Include id="Float" item="/Graft/Workbench/MainMenu/Window/Float"/>
    <Include id="AutoHide" item="/Graft/Workbench/MainMenu/Window/AutoHide"/>
    <Include id="Dock" item="/Graft/Workbench/MainMenu/Window/Dock"/>
    <MenuItem id="CloseSeparator" type="Separator"/>
    <Include id="ClosePad" item="/Graft/Workbench/MainMenu/Window/ClosePad"/>
  </Path>

  <Path name="/Graft/Workbench/OutputMenu">
    <Include id="Copy" item="/Graft/Workbench/MainMenu/Edit/Copy"/>
    <Include id="SelectAll" item="/Graft/Workbench/MainMenu/Edit/SelectAll"/>
    <Include id="ClearOutput" item="/Graft/Workbench/KeyBindings/ClearOutput"/>
  </Path>

  <Path name="/Graft/Workbench/ProblemsMenu">
    <Include id="Copy" item="/Graft/Workbench/MainMenu/Edit/Copy"/>
    <Include id="SelectAll" item="/Graft/Workbench/MainMenu/Edit/SelectAll"/>
  </Path>
</AddIn>
