package org.example.wordcount;

import java.util.StringTokenizer;
import org.example.wordcount.api.Counter;

record Words() implements Counter {
  @Override
  public String count(String text) {
    return new StringTokenizer(text).countTokens() + " words";
  }
}
