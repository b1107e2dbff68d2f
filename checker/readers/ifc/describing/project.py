"""What a model says of the building as a whole."""

from math import atan2, degrees

from checker.model.building import Project
from checker.model.origins import Origin
from checker.model.text import Text
from checker.readers.ifc.data.properties import Fields, Properties, Stated, as_arguments
from checker.readers.ifc.entities import in_stable_order, words
from checker.readers.ifc.opening.source import IfcFile

_DISAGREE = Origin(
    reason=Text(
        "у зданий модели это значение задано по-разному",
        "the model's buildings state this value differently",
    )
)


def describe_project(model: IfcFile, properties: Properties) -> Project:
    buildings = in_stable_order(model.by_type("IfcBuilding"))
    fields: Fields = {}
    for building in buildings:
        for name, stated in properties.own(building, "building").items():
            if fields.setdefault(name, stated).value != stated.value:
                fields[name] = Stated(None, _DISAGREE)
    named = [*buildings, *model.by_type("IfcProject")]
    names = (words(entity.LongName) or words(entity.Name) for entity in named)
    return Project(name=next(filter(None, names), None), **as_arguments(fields))


def north(model: IfcFile) -> float:
    """Return the bearing of north, in degrees clockwise from the model's y axis."""
    for conversion in model.by_type("IfcMapConversion") if model.schema != "IFC2X3" else ():
        if conversion.XAxisOrdinate or (conversion.XAxisAbscissa or 0) < 0:
            return degrees(atan2(conversion.XAxisOrdinate or 0, conversion.XAxisAbscissa or 0))
    for context in model.by_type("IfcGeometricRepresentationContext", include_subtypes=False):
        if context.TrueNorth:
            return degrees(atan2(*context.TrueNorth.DirectionRatios[:2]))
    return 0.0
