import java.util.Arrays;
import java.util.List;
import org.paretopath.search.Heuristic;
import org.paretopath.search.Node;
import org.paretopath.search.Range;
import org.paretopath.search.Search;
import org.paretopath.search.SearchRun;
import org.paretopath.search.SearchSpace;

/** Steps against risk on an endless grid: the nearer a hazard, the riskier a cell. */
public class RiskGrid implements SearchSpace<RiskGrid.Cell> {
  public record Cell(int x, int y) {
    int stepsTo(Cell other) {
      return Math.abs(x - other.x) + Math.abs(y - other.y);
    }
  }

  private static final Cell START = new Cell(0, 0);
  private static final Cell GOAL = new Cell(20, 0);
  private static final List<Cell> HAZARDS = List.of(new Cell(7, 1), new Cell(13, -1));
  private static final int REACH = 6;

  @Override
  public int objectives() {
    return 2;
  }

  @Override
  public boolean isGoal(Cell cell) {
    return cell.equals(GOAL);
  }

  @Override
  public void successors(Cell cell, Successors<Cell> moves) {
    for (int[] step : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
      Cell next = new Cell(cell.x + step[0], cell.y + step[1]);
      moves.add(next, 1, risk(next));
    }
  }

  private static long risk(Cell cell) {
    return HAZARDS.stream().mapToLong(hazard -> Math.max(0, REACH - cell.stepsTo(hazard))).sum();
  }

  /** The search ends although the grid does not: a route without risk prunes all longer ones. */
  public static SearchRun<Cell> search() {
    Heuristic<Cell> steps = Heuristic.consistent(cell -> new long[] {cell.stepsTo(GOAL), 0});
    return Search.of(new RiskGrid(), steps).from(START);
  }

  /** An ordering of our own: balanced routes come first. */
  public static SearchRun<Cell> searchByBlend() {
    Heuristic<Cell> steps = Heuristic.consistent(cell -> new long[] {cell.stepsTo(GOAL), 0});
    return Search.of(new RiskGrid(), steps)
        .withOrdering(f -> new double[] {f[0] + f[1]})
        .withRange(Range.of(List.of(new long[] {20, 0}, new long[] {30, 50})))
        .from(START);
  }

  public static void main(String[] args) {
    for (SearchRun<Cell> run : List.of(search(), searchByBlend())) {
      System.out.println(run.solutions().map(Node::g).map(Arrays::toString).toList());
    }
  }
}
