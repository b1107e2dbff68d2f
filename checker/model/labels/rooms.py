"""The labels of a room's size and absorption."""

from checker.model.labels.words import label

LABELS = {
    "room_constant": label("постоянная помещения B", "room constant B", "m2"),
    "surface": label("площадь ограждающих поверхностей", "area of all surfaces", "m2"),
    "length": label("длина", "length", "m"),
    "width": label("ширина", "width", "m"),
    "height": label("высота", "height", "m"),
    "proportionate": label("соразмерное помещение", "the room is proportionate"),
    "surface_area": label(
        "общая площадь пола, стен и потолка", "area of floor, walls and ceiling", "m2"
    ),
    "surfaces": label("отделка", "finish"),
    "linings": label("звукопоглощающая облицовка", "sound-absorbing lining"),
    "absorbers": label("штучный поглотитель", "unit absorber"),
    "alpha": label("коэффициент звукопоглощения α", "absorption coefficient α"),
    "count": label("количество", "count"),
    "absorption": label("звукопоглощение одного поглотителя", "absorption of one unit", "m2"),
    "absorption_area": label("эквивалентная площадь звукопоглощения A", "absorption area A", "m2"),
    "added_absorption": label("дополнительное звукопоглощение ΔA", "added absorption ΔA", "m2"),
    "listed_area": label("площадь описанной отделки", "area of the listed finishes", "m2"),
    "lined_area": label("площадь облицовки", "lined area", "m2"),
    "mean_alpha": label("средний коэффициент звукопоглощения", "mean absorption coefficient"),
    "reverberation": label("измеренное время реверберации", "measured reverberation time", "s"),
    "reverberation_untreated": label(
        "время реверберации до облицовки", "reverberation time before lining", "s"
    ),
    "psi": label("коэффициент Ψ по рисунку 7.2", "factor Ψ from Figure 7.2"),
    "psi_untreated": label("Ψ по рисунку 7.2 до облицовки", "Ψ from Figure 7.2 before lining"),
    "alpha_untreated": label(
        "средний α на 1000 Гц до облицовки", "mean α at 1000 Hz before lining", symbol="α"
    ),
    "lined_share": label("доля облицованной поверхности", "lined share of the surface", "%"),
    "lined_high": label("облицованы потолок или верх стен", "the ceiling or upper walls are lined"),
    "place": label("место облицовки", "place of the lining"),
    "absorbing_treatment": label("звукопоглощающая отделка", "sound-absorbing treatment"),
    "has_absorbers": label("есть штучные поглотители", "there are unit absorbers"),
    "treated": label("есть облицовка или поглотители", "there are linings or absorbers"),
    "reflected_effect": label(
        "снижение шума в отражённом поле", "reduction in the reflected field", "dB"
    ),
    "lining_effect": label(
        "снижение шума облицовкой", "reduction by the lining", "dB", symbol="ΔL"
    ),
    "needed_from_lining": label(
        "требуемое снижение до облицовки", "reduction needed before lining", "dB", symbol="ΔL"
    ),
    "covers": label("что покрывает", "what it covers"),
    "glazed_share": label("доля окон в площади стен", "glazed share of the walls", "%"),
    "free_share": label(
        "доля поверхности, доступная для облицовки", "share of the surface that can be lined", "%"
    ),
    "walls_listed": label("описаны все стены помещения", "all the room's walls are described"),
    "with_other_measures": label(
        "облицовку дополняют экран, кожух или кабина",
        "a screen, an enclosure or a cabin adds to the lining",
    ),
    "bands_before": label(
        "октавы с известным уровнем до облицовки", "octaves with a known level before lining"
    ),
    "bands_after": label(
        "октавы с известным эффектом облицовки", "octaves in which the lining's effect is known"
    ),
    "relied_effect": label(
        "снижение отражённого звука, на которое опирается проект",
        "reduction of reflected sound that the design relies on",
        "dB",
    ),
    "machine_count": label("число машин", "number of machines"),
    "group_count": label("число групп однотипных машин", "number of groups of like machines"),
    "power_gap": label("разница мощности источников", "gap between the sources' power", "dBA"),
    "octave_gap": label(
        "наибольшая разница мощности в октаве", "largest gap in power in an octave", "dB"
    ),
    "direct_lead": label(
        "превышение прямого звука над отражённым", "lead of direct over reflected sound", "dB"
    ),
    "direct_points": label("число точек в зоне прямого звука", "number of points in direct sound"),
    "reflected_points": label(
        "число точек в зоне отражённого звука", "number of points in reflected sound"
    ),
    "remote_points": label(
        "число точек с преобладанием отражённого звука",
        "number of points where reflected sound prevails",
    ),
    "points_by_loudest": label(
        "число точек у самого шумного источника", "number of points by the loudest source"
    ),
    "points_by_quietest": label(
        "число точек у самого тихого источника", "number of points by the quietest source"
    ),
    "groups_without_point": label(
        "число групп машин без расчётной точки", "number of groups of machines with no point"
    ),
    "point_height": label("высота точки над полом", "height of the point over the floor", "m"),
    "floor_known": label("отметка пола известна", "the floor's level is known"),
    "outline_bottom": label("отметка пола", "the floor's level", "m"),
    "in_its_room": label("точка лежит внутри помещения", "the point lies inside its room"),
    "has_cabin": label(
        "к помещению примыкает кабина или пультовая", "a cabin or a control room borders the room"
    ),
    "cabin_elsewhere": label(
        "кабина может быть в другом месте здания", "there may be a cabin elsewhere in the building"
    ),
    "cabin_settled": label(
        "известны шум в цехе или его кабина", "the workshop's noise or cabin is known"
    ),
    "lift_modes": label(
        "учтены пуск, остановка и движение лифта", "the lift's starts, stops and travel are covered"
    ),
    "rates_airborne": label("указана изоляция воздушного шума", "airborne insulation is stated"),
    "has_terms": label("поправки C и Ctr определены", "the terms C and Ctr are determined"),
    "c": label("поправка C", "the term C", "dB"),
    "c_rated": label("поправка C по спектру", "the term C from the spectrum", "dB"),
    "ctr_rated": label("поправка Ctr по спектру", "the term Ctr from the spectrum", "dB"),
    "diffuseness": label("коэффициент диффузности k", "diffuseness factor k"),
}
