<?xml version="1.0" encoding="UTF-8"?>
<!-- For the end-to-end tests. With no bindings, openbox grabs no click and no key. Otherwise it
     holds each click back and focuses the window again, which on a busy machine races with Swing. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <keyboard/>
  <mouse/>
</openbox_config>
