package dev.graft.assist.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HtmlTest {
  @Test
  void documentationLoadsNothing() {
    assertThat(
            Html.clean(
                "<P style='background: url(a.png)'>a < b<img src=a.png><object classid=x><h1>c</h1><a href=x>d</a><img src=\"<\">"))
        .isEqualTo("<p>a &lt; b<h4>c</h4>d&lt;img src=\"&lt;\">");
  }
}
