package org.metataxis.chassis.search;

import java.util.Arrays;

/**
 * The cells of a node's cubes that are next in line, best first. A cell is named by the hypothesis
 * it borders on and the dimension it moves in, so nothing is built until it is taken.
 */
final class Frontier {
  private double[] priorities = new double[256];
  private long[] cells = new long[256];
  private int size;

  static int origin(long cell) {
    return (int) (cell >> Integer.SIZE);
  }

  static int dimension(long cell) {
    return (int) cell;
  }

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  double bestPriority() {
    return priorities[0];
  }

  void add(double priority, int origin, int dimension) {
    if (size == cells.length) {
      priorities = Arrays.copyOf(priorities, 2 * size);
      cells = Arrays.copyOf(cells, 2 * size);
    }
    int at = size++;
    while (at > 0 && priorities[(at - 1) / 2] < priority) {
      at = move((at - 1) / 2, at);
    }
    priorities[at] = priority;
    cells[at] = ((long) origin << Integer.SIZE) | Integer.toUnsignedLong(dimension);
  }

  long take() {
    long best = cells[0];
    double last = priorities[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && priorities[child + 1] > priorities[child]) {
        child++;
      }
      if (priorities[child] <= last) {
        break;
      }
      at = move(child, at);
    }
    move(size, at);
    return best;
  }

  private int move(int from, int to) {
    priorities[to] = priorities[from];
    cells[to] = cells[from];
    return from;
  }
}
