// Puts the page together.

import { followAddress } from "./address.js";
import { getJson } from "./api.js";
import { showBudgets } from "./choice/budgets.js";
import { showCards } from "./choice/cards.js";
import { showTable } from "./choice/table.js";
import { showTabs } from "./choice/tabs.js";
import { showDetails } from "./details/details.js";
import { byId } from "./dom.js";
import { count } from "./format.js";
import { showCredit } from "./map/credit.js";
import { showMap } from "./map/map.js";
import { showPlot } from "./plot/plot.js";
import { showAreaList } from "./query/area-list.js";
import { showObjectives, showPrecision } from "./query/objectives.js";
import { showWaypoints } from "./query/waypoints.js";
import { showRemarks } from "./remarks.js";
import { Search } from "./search.js";
import { showFailure, showStatus } from "./status.js";

const PROFILES = { car: "By car", bike: "By bike", foot: "On foot" };

getJson("api/graph").then(showPage, showFailure);

/** @param {import("./replies.js").Graph} graph */
function showPage(graph) {
  const search = new Search(graph);

  document.title = `${graph.name} – Paretopath`;
  byId("graph-name").textContent = graph.name;
  byId("graph-name").title = graph.raster
    ? `${graph.name}: ${graph.raster.columns} by ${graph.raster.rows} cells`
    : `${graph.name}: ${count(graph.states, "state")}, ${count(graph.edges, "edge")}`;
  byId("profile").hidden = !graph.profile;
  byId("profile").textContent = graph.profile ? PROFILES[graph.profile] : "";

  showWaypoints(graph, search);
  showAreaList(graph, search);
  showObjectives(graph, search);
  showPrecision(search);
  showStatus(graph, search);
  showRemarks(graph);
  showTabs(graph, search);
  showCards();
  showPlot();
  showBudgets(search);
  showTable();
  showDetails(graph);
  if (graph.coordinates === "none") {
    document.body.classList.add("no-map");
    byId("results").append(byId("credit"));
  } else {
    showMap(graph, search);
  }
  showCredit(graph);
  followAddress(graph, search);
}
