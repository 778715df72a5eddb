"""The loads of the bridge code, each worked from its inputs. A new rule is a class, and a line here."""

from calcs.loads.rules import ground, roadway, water, weather
from calcs.loads.rules.placing import Rule

RULES: dict[str, type[Rule]] = {
    "curb": roadway.Curb,
    "sidewalk": roadway.Sidewalk,
    "braking": roadway.Braking,
    "centrifugal": roadway.Centrifugal,
    "wind": weather.Wind,
    "wind-on-traffic": weather.WindOnTraffic,
    "wind-on-pier": weather.WindOnPier,
    "overturning": weather.Overturning,
    "temperature": weather.Temperature,
    "stream": water.Stream,
    "ice": water.Ice,
    "buoyancy": water.Buoyancy,
    "earth": ground.Earth,
    "surcharge": ground.Surcharge,
}
