// @ts-nocheck
// One route as a file. It is made here because a search that hit a limit cannot be repeated exactly.

const GPX = "http://www.topografix.com/GPX/1/1";

/** Returns a FeatureCollection (RFC 7946) with the properties that the command line writes. */
export function toGeoJson(front, route, attribution) {
  const { from, to, status, epsilon, objectives } = front.reply;
  const cost = front.exactCost(route).map((digits) => JSON.rawJSON?.(digits) ?? Number(digits));
  const properties = {
    ...Object.fromEntries(objectives.map((name, k) => [name, cost[k]])),
    ...{
      from,
      to,
      status,
      route: route + 1,
      title: front.listed(route)?.title,
      best_in: front.listed(route)?.best_in,
      cost,
      path: front.course(route).states,
      edges: front.course(route).edges,
    },
    ...(status === "complete" ? {} : { epsilon }),
  };
  const parts = cutAtAntimeridian(positions(front.course(route).steps));
  const geometry =
    parts.length === 1
      ? { type: "LineString", coordinates: parts[0] }
      : { type: "MultiLineString", coordinates: parts };
  return JSON.stringify({
    type: "FeatureCollection",
    objectives,
    units: front.objectives.map(({ unit }) => unit),
    attribution: attribution || undefined,
    features: [{ type: "Feature", properties, geometry: parts[0].length < 2 ? null : geometry }],
  });
}

/** A line has heights at all its points or at none, since readers take a missing one for zero. */
function positions(steps) {
  const hasHeights = steps.every(({ height }) => height !== null);
  const rounded = (degrees) => Number(degrees.toFixed(7));
  return steps.map(({ x, y, height }) => [rounded(x), rounded(y), ...(hasHeights ? [height] : [])]);
}

function cutAtAntimeridian(line) {
  const parts = [[]];
  line.forEach(([lon, lat, ...height], i) => {
    const [lastLon, lastLat] = line[i - 1] ?? [lon, lat];
    if (Math.abs(lon - lastLon) > 180) {
      const side = 180 * Math.sign(lastLon);
      const crossing =
        lastLat + (lat - lastLat) * ((side - lastLon) / (lon + 2 * side - lastLon) || 0);
      parts.at(-1).push([side, crossing, ...height]);
      parts.push([[-side, crossing, ...height]]);
    }
    parts.at(-1).push([lon, lat, ...height]);
  });
  return parts;
}

/** Returns a GPX 1.1 track, named after its ends. */
export function toGpx(front, route, attribution, [from, to]) {
  const file = document.implementation.createDocument(GPX, "gpx");
  const add = (parent, tag, text = "") => {
    const child = parent.appendChild(file.createElementNS(GPX, tag));
    // XML cannot hold most control characters, not even escaped.
    child.textContent = text.replace(/\p{Cc}/gu, " ");
    return child;
  };
  const root = file.documentElement;
  root.setAttribute("version", "1.1");
  root.setAttribute("creator", "Paretopath");
  if (attribution) {
    add(add(root, "metadata"), "desc", attribution);
  }
  const track = add(root, "trk");
  const costs = front.objectives.map(({ name, unit }, k) =>
    `${name} ${front.exactCost(route)[k]} ${unit}`.trim(),
  );
  add(track, "name", `${front.title(route)} from ${from} to ${to}`);
  add(track, "desc", costs.join(", "));
  const segment = add(track, "trkseg");
  for (const { x: lon, y: lat, height } of front.course(route).steps) {
    const point = add(segment, "trkpt");
    point.setAttribute("lat", lat.toFixed(7));
    point.setAttribute("lon", lon.toFixed(7));
    if (height !== null) {
      add(point, "ele", height.toFixed(1));
    }
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(file)}\n`;
}
