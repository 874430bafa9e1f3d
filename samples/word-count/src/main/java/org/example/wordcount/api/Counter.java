package org.example.wordcount.api;

/** A way to count something in a text. Other addins add theirs at /WordCount/Counters. */
public interface Counter {
  /** A line for the pad, such as "12 words". */
  String count(String text);
}
