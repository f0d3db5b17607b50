// {{greeting}}
const Object GREETING = {{"name", "my-code"}, {"suites", List{"contact"}}};

// {{fields}}
Object answer(const Json& request) {
  // FILL IN: call your code here. This example knows only a sphere and a plane that are not close to touching.
  if (!request.has("shapes")) return {{"skip", "not a sphere and a plane"}};
  const Json sphere = request["shapes"][0], plane = request["shapes"][1];
  if (plane["kind"].text != "plane" || !sphere.has("radii")) return {{"skip", "not a sphere and a plane"}};
  const Json radii = sphere["radii"];
  if (radii[0].text != radii[1].text || radii[0].text != radii[2].text)
    return {{"skip", "not a sphere and a plane"}};
  const Vector centre = sphere["centre"].vector(), point = plane["centre"].vector();
  const Vector axis = plane["axis"].vector();
  const double radius = radii[0].number();
  const double height = dot(minus(centre, point), axis) / length(axis);
  const double gap = std::abs(height) - radius;
  // Rounding changes the gap by far less than this margin, so beyond it the gap has the right sign.
  const double margin = 1e-12 * (length(centre) + length(point) + radius);
  if (gap < -margin) return {{"contact", "transversal"}, {"side", "both"}};
  if (gap > margin) return {{"contact", "none"}, {"side", height > 0 ? "positive" : "negative"}};
  return {{"skip", "too close to touching for doubles"}};
}
