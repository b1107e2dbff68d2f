"""Models whose validators come from the cache: pydantic derives them slower than a check runs."""

from typing import Any

from pydantic import BaseModel, ConfigDict
from pydantic_core import SchemaSerializer, SchemaValidator

from checker.cache import PACKAGE, Kept

_TOOLS = {"__pydantic_validator__": SchemaValidator, "__pydantic_serializer__": SchemaSerializer}


class Prebuilt(BaseModel):
    model_config = ConfigDict(defer_build=True)

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        if cls.__module__.startswith(f"{__package__}."):
            for name in _TOOLS:
                setattr(cls, name, _OnFirstUse(cls, name))


class _OnFirstUse:
    """Stands where pydantic puts a model's validator or serializer, until that is asked for."""

    def __init__(self, model: type[BaseModel], name: str) -> None:
        self._model = model
        self._name = name

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        model, name = self._model, self._name
        kept = Kept(f"{model.__module__}.{model.__qualname__}", PACKAGE / "model")
        if arguments := kept.recall():
            setattr(model, name, _TOOLS[name](*arguments))
        else:
            model.model_rebuild()
            kept.keep(core_arguments(model))
        return vars(model)[name]


def core_arguments(model: type[BaseModel]) -> tuple[Any, Any]:
    """Return the schema and the settings that a built model's validator was made from."""
    pickled: Any = model.__pydantic_serializer__.__reduce__()
    schema, config, *_ = pickled[1]
    return _without_metadata(schema), config


def _without_metadata(schema: Any) -> Any:
    """It serves only JSON Schema, and cannot be pickled."""
    if type(schema) in (list, tuple):
        return type(schema)(map(_without_metadata, schema))
    if type(schema) is not dict:
        return schema
    dropped = "metadata" if isinstance(schema.get("type"), str) else None
    return {key: _without_metadata(value) for key, value in schema.items() if key != dropped}
