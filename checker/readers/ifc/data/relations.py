"""Each part's type and material. One pass over the relations is quicker than asking each part."""

from checker.readers.ifc.entities import words
from checker.readers.ifc.opening.source import Entity, IfcFile

_MEMBERS = {
    "IfcMaterialLayerSet": "MaterialLayers",
    "IfcMaterialProfileSet": "MaterialProfiles",
    "IfcMaterialConstituentSet": "MaterialConstituents",
}
_USAGES = {
    "IfcMaterialLayerSetUsage": "ForLayerSet",
    "IfcMaterialProfileSetUsage": "ForProfileSet",
}


class Relations:
    def __init__(self, model: IfcFile) -> None:
        self._types = _relating(model, "IfcRelDefinesByType")
        self._materials = _relating(model, "IfcRelAssociatesMaterial")
        self._names: dict[int, str] = {}

    def type_of(self, entity: Entity) -> Entity | None:
        return self._types.get(entity.id())

    def material_of(self, entity: Entity) -> Entity | None:
        """Return a part's own material, set or usage of a set, or else its type's."""
        if entity.id() in self._materials:
            return self._materials[entity.id()]
        kind = self.type_of(entity)
        return self._materials.get(kind.id()) if kind else None

    def material_names(self, entity: Entity) -> str:
        try:
            held = self.material_of(entity)
            held = held and _followed(held, _USAGES, held)
            if not held:
                return ""
            if held.id() not in self._names:
                names = (each and words(each.Name) for each in _materials_in(held))
                self._names[held.id()] = " / ".join(dict.fromkeys(filter(None, names)))
        except (AttributeError, TypeError):  # A material set with its required members missing.
            return ""
        return self._names[held.id()]


def _relating(model: IfcFile, ifc_class: str) -> dict[int, Entity | None]:
    """By each related object, what the first relation of a class relates it to."""
    found: dict[int, Entity | None] = {}
    for relation in model.by_type(ifc_class):
        related, relating = relation[4], relation[5]
        for each in related or ():
            found.setdefault(each.id(), relating)
    return found


def _materials_in(held: Entity) -> list[Entity]:
    if held.is_a("IfcMaterial"):
        return [held]
    if held.is_a("IfcMaterialList"):
        return list(held.Materials)
    return [member.Material for member in _followed(held, _MEMBERS, ())]


def _followed(entity: Entity, attributes: dict[str, str], otherwise: Entity) -> Entity:
    """Return the attribute that is listed for the entity's class."""
    names = (name for ifc_class, name in attributes.items() if entity.is_a(ifc_class))
    return next((getattr(entity, name) for name in names), otherwise)
