sources:
  boston: {title: "Boston Gear, Table I", unit: psi, status: read}

# A property is [value, source, the source's row].
materials:
  carbon steel:
    also: [steel]
    traits: {family: steel}
    properties:
      S: [25000, boston, "0.40 carbon, untreated"]
  mild steel:
    traits: {family: steel}
    properties:
      S: [20000, boston, "0.20 carbon, untreated"]
  heat-treated carbon steel:
    traits: {family: steel}
    properties:
      S: [30000, boston, "0.40 carbon, heat-treated"]
  heat-treated alloy steel:
    traits: {family: steel}
    properties:
      S: [40000, boston, "0.40 carbon alloy, heat-treated"]
  case-hardened steel:
    traits: {family: steel}
    properties:
      S: [25000, boston, "0.20 carbon, case-hardened"]
  cast iron:
    traits: {family: iron}
    properties:
      S: [12000, boston, cast iron]
  phosphor bronze:
    also: [bronze]
    traits: {family: bronze}
    properties:
      S: [10000, boston, bronze]
