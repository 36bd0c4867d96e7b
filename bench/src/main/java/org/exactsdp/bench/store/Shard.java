package org.exactsdp.bench.store;

/**
 * One of several processes that share numbered work, dealt out in turn.
 *
 * @param number from 1 to count
 * @param count the number of processes
 */
public record Shard(int number, int count) {
  /** Checks the range. */
  public Shard {
    if (number < 1 || number > count) {
      throw new IllegalArgumentException("a shard K/N needs 1 <= K <= N");
    }
  }

  /** Reads {@code K/N}. */
  public static Shard parse(String text) {
    if (!text.matches("\\d{1,6}/\\d{1,6}")) {
      throw new IllegalArgumentException("write a shard as K/N, such as 2/8");
    }
    int slash = text.indexOf('/');
    return new Shard(
        Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
  }

  /** Tells whether the item at this place, counted from 0, is this shard's. */
  public boolean owns(int index) {
    return index % count == number - 1;
  }
}
