import java.io.IOException;
import java.nio.file.Path;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.query.Answer;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;

/** Finds routes on a graph that is built in code, and on a map. */
public class Commute {
  public static void main(String[] args) throws IOException {
    Graph graph =
        Graph.builder("time", "fare")
            .edge("home", "bridge", 5, 4.5)
            .edge("bridge", "work", 7, 0)
            .edge("home", "park", 11, 0)
            .edge("park", "work", 9, 0)
            .build();
    Router router = Router.of(graph);
    for (Route route : router.route("home", "work").routes()) {
      System.out.println(route.cost() + " " + route.states());
    }

    SearchOptions cheap = SearchOptions.defaults().withBudget("fare", 3);
    System.out.println("for at most 3: " + router.route("home", "work", cheap).routes().size());

    ReadOptions byBike = ReadOptions.defaults().withProfile("bike").withDetails(true);
    Planner planner = Planner.of(GraphFiles.read(byBike, Path.of(args[0])));
    Answer answer =
        planner.answer(Query.between("Westend", "Millbrook").with(Query.MAX, "time=4min"));
    System.out.println(answer.status() + " " + planner.graph().objectiveNames());
    answer.routes().forEach(route -> System.out.println(route.cost()));
  }
}
