"""Notes on the values of properties."""

from checker.model.text import Text

WORDS = {
    "value_refused": Text("Значение не принято. {}", "A value was not taken. {}"),
    "rating_overruled": Text(
        "По файлу соответствий не учтено {}.", "The mapping file overrules the {}."
    ),
    "status_unclear": Text(
        "Неясно, останется ли элемент {} в готовом здании: он временный или его статусы "
        "противоречат друг другу. В проверке он учтён; уточните статус в модели.",
        "It is unclear whether {} stays in the finished building: it is temporary, or its "
        "statuses disagree. The check counts it; settle its status in the model.",
    ),
}
