# Errors and warnings about files, cases and rule folders. Each says what to write instead.
did_you_mean: {en: "Did you mean `{name}`?", es: "¿Quiso decir `{name}`?"}
write_one_of: {en: "Write one of: {names}.", es: "Escriba uno de: {names}."}
warning: {en: "warning: {cause}", es: "advertencia: {cause}"}
at_section: {en: "at section {section}, {cause}", es: "en la sección {section}, {cause}"}
internal_error:
  en: "Cumple stopped on a fault of its own, and gives no verdict: {error}. Set CUMPLE_DEBUG=1 to see where."
  es: "Cumple se detuvo por un fallo propio y no emite dictamen: {error}. Defina CUMPLE_DEBUG=1 para ver dónde."

# Files
no_such_file: {en: "there is no such file.", es: "el archivo no existe."}
is_a_folder: {en: "is a folder. Name the files in it.", es: "es una carpeta. Indique los archivos que contiene."}
cannot_open: {en: "cannot be opened: {reason}.", es: "no se puede abrir: {reason}."}
cannot_write: {en: "cannot be written: {reason}.", es: "no se puede escribir: {reason}."}
file_too_large: {en: "is larger than {limit} MB. Split it.", es: "pesa más de {limit} MB. Divídalo."}
not_text:
  en: "is not a text file. Save it as YAML, JSON or CSV in UTF-8, or as an .xlsx workbook."
  es: "no es un archivo de texto. Guárdelo como YAML, JSON o CSV en UTF-8, o como libro .xlsx."
mixed_encodings:
  en: "this line is not UTF-8, though other text in the file is. Retype its accents and save the file as UTF-8."
  es: "esta línea no está en UTF-8, aunque otro texto del archivo sí. Reescriba sus acentos y guarde en UTF-8."
bad_yaml:
  en: "is not valid YAML: {reason}. Indent with spaces, close every bracket, and quote text that has `: ` or `#`."
  es: "no es YAML válido: {reason}. Use espacios para sangrar, cierre los corchetes y ponga entre comillas el texto con `: ` o `#`."
empty_file:
  en: "the file is empty. `cumple new` gives a case to start from."
  es: "el archivo está vacío. `cumple new` da una plantilla."
not_a_map:
  en: "the file must be a set of `key: value` entries, such as `code:` and `elements:`."
  es: "el archivo debe contener entradas `clave: valor`, como `code:` y `elements:`."
several_documents:
  en: "a second YAML document follows `---`. Put each in a file of its own."
  es: "hay un segundo documento YAML tras `---`. Ponga cada uno en su propio archivo."
too_deep: {en: "entries nest more than {limit} deep.", es: "las entradas se anidan más de {limit} niveles."}
too_many_aliases:
  en: "aliases expand to more than {limit} entries. Use `defaults` for what elements share."
  es: "los alias se expanden a más de {limit} entradas. Use `defaults` para lo que comparten los elementos."
unknown_anchor:
  en: "`*{name}` refers to no finished `&{name}` above it."
  es: "`*{name}` no remite a un `&{name}` anterior ya cerrado."
key_not_text: {en: "a key must be plain text.", es: "una clave debe ser texto simple."}
merge_not_a_map:
  en: "`<<` takes a set of `key: value` entries."
  es: "`<<` requiere un conjunto de entradas `clave: valor`."
duplicate_field:
  en: "duplicate field, given already on line {line}. Keep one."
  es: "campo duplicado, ya indicado en la línea {line}. Deje solo uno."
output_is_input:
  en: "is an input of this audit. Write the report to another file."
  es: "es una entrada de esta auditoría. Escriba el informe en otro archivo."
answers_kept:
  en: "had a reviewer's answers that the new workbook lacks. It was kept as {name}; give that file with the case to use them."
  es: "tenía respuestas de un revisor que el libro nuevo no trae. Se conservó como {name}; indique ese archivo junto con el caso para usarlas."
output_exists: {en: "exists already. Name a new file.", es: "ya existe. Indique un archivo nuevo."}
template_suffix: {en: "a template is YAML or a workbook. Name a .yaml or .xlsx file.", es: "la plantilla es YAML o un libro. Indique un archivo .yaml o .xlsx."}

# Structure
unknown_field: {en: "unknown field. {hint}", es: "campo desconocido. {hint}"}
comma_hint:
  en: "Inside braces a comma ends the value. Write decimals with a point, or quote the value."
  es: "Entre llaves, la coma termina el valor. Escriba los decimales con punto o ponga el valor entre comillas."
comma_in_list:
  en: "`{text}` may be one figure or two. Write decimals with a point, and put a space after a comma that parts items."
  es: "`{text}` puede ser una cifra o dos. Escriba los decimales con punto y deje un espacio tras la coma que separa ítems."
same_field: {en: "is the same field as `{other}`. Keep one.", es: "es el mismo campo que `{other}`. Deje solo uno."}
model_differs:
  en: "differs from the model's {text} at {place}. This value was used, with the model's forces."
  es: "difiere de {text}, el valor del modelo en {place}. Se usó este valor, con los esfuerzos del modelo."
rows_without_section:
  en: "some forces of this element name a section and others do not, so those would be lost. Name the section of each."
  es: "algunos esfuerzos de este elemento indican sección y otros no, y estos se perderían. Indique la sección de todos."
action_misplaced:
  en: "this is an action. Give it inside `factored`, `service` or `loads`."
  es: "es una acción. Indíquela dentro de `factored`, `service` o `loads`."
expected_map: {en: "expected `key: value` entries here.", es: "aquí se esperan entradas `clave: valor`."}
expected_list:
  en: "expected a list here, each item starting with `- ` or all within `[ ]`."
  es: "aquí se espera una lista, con cada ítem tras `- ` o todos entre `[ ]`."
no_value:
  en: "has no value. Give one, or leave the field out if it is unknown. A value that starts with `#` needs quotes."
  es: "no tiene valor. Indique uno u omita el campo si se desconoce. Un valor que empieza por `#` va entre comillas."
not_a_scalar: {en: "takes a single value, not a list or a map.", es: "requiere un solo valor, no una lista ni un mapa."}
unknown_format:
  en: "format {found} is not known to this version, which reads format {known}."
  es: "esta versión no conoce el formato {found}; lee el formato {known}."
no_code:
  en: "no code is named. Add `code:` to the file or give --code; `cumple codes` lists them."
  es: "no se indica la norma. Añada `code:` al archivo o use --code; `cumple codes` las enumera."
unknown_code: {en: "unknown code `{name}`. {hint}", es: "norma `{name}` desconocida. {hint}"}
codes_differ:
  en: "differs from `{other}` at {place}. Name one code, or choose with --code."
  es: "difiere de `{other}` en {place}. Indique una sola norma o elija con --code."
no_elements:
  en: "the case has no elements. List them under `elements:`."
  es: "el caso no tiene elementos. Enumérelos bajo `elements:`."
no_id: {en: "is missing. Give each element and section an `id`.", es: "falta. Dé un `id` a cada elemento y sección."}
duplicate_id:
  en: "duplicate id `{name}`, used already at {place}. Give each its own."
  es: "id `{name}` duplicado, ya usado en {place}. Dé a cada uno el suyo."
no_type: {en: "is missing. Write one of: {names}.", es: "falta. Escriba uno de: {names}."}
unknown_type: {en: "unknown element type `{name}`. {hint}", es: "tipo de elemento `{name}` desconocido. {hint}"}
no_checks: {en: "{code} has no check for a `{name}`.", es: "{code} no tiene comprobaciones para `{name}`."}
conflict:
  en: "differs from the value at {place}. Give it once."
  es: "difiere del valor en {place}. Indíquelo una sola vez."
default_unused:
  en: "no element of this case has this field, so the default was not used."
  es: "ningún elemento de este caso tiene este campo, así que no se usó el valor por defecto."

# Values
not_a_quantity:
  en: "`{text}` is not a number. Write it like `{example}`."
  es: "`{text}` no es un número. Escríbalo como `{example}`."
not_finite: {en: "`{text}` is not a finite value. Give the real figure.", es: "`{text}` no es un valor finito. Indique la cifra real."}
ambiguous_comma:
  en: "`{text}` can be read two ways. Write {whole} or {part}."
  es: "`{text}` admite dos lecturas. Escriba {whole} o {part}."
ambiguous_point:
  en: "`{text}` can be read two ways, as this file may use decimal commas. Write {whole} or {part}."
  es: "`{text}` admite dos lecturas, pues este archivo puede usar coma decimal. Escriba {whole} o {part}."
thousands_marks:
  en: "the points, commas or spaces of `{text}` make no number. Write it without thousands marks."
  es: "los puntos, comas o espacios de `{text}` no forman un número. Escríbalo sin separadores de miles."
items_apart:
  en: "`{text}` may be one figure or several. List them like `[10 kN, 20 kN]`, without thousands marks."
  es: "`{text}` puede ser una cifra o varias. Enumérelas como `[10 kN, 20 kN]`, sin separadores de miles."
bare_number:
  en: "`{text}` has no unit. Write it like `{text} {unit}`, or add `units: {{{kind}: {unit}}}` to the file."
  es: "`{text}` no tiene unidad. Escríbalo como `{text} {unit}` o añada `units: {{{kind}: {unit}}}` al archivo."
unknown_unit:
  en: "unknown unit `{unit}`. Write a unit such as {examples}."
  es: "unidad `{unit}` desconocida. Escriba una unidad como {examples}."
wrong_dimension:
  en: "`{unit}` has the wrong dimension for this field. Write a unit such as {examples}."
  es: "`{unit}` no tiene la dimensión de este campo. Escriba una unidad como {examples}."
takes_no_unit: {en: "is a pure number. Remove `{unit}`.", es: "es un número sin unidad. Quite `{unit}`."}
must_be_positive:
  en: "`{text}` must be greater than zero. Give the real value, or leave the field out if it is unknown."
  es: "`{text}` debe ser mayor que cero. Indique el valor real u omita el campo si se desconoce."
must_be_not_negative: {en: "`{text}` cannot be negative. Give its magnitude.", es: "`{text}` no puede ser negativo. Indique su magnitud."}
not_whole: {en: "`{text}` must be a whole number.", es: "`{text}` debe ser un número entero."}
not_a_flag: {en: "`{text}` is not yes or no. Write true or false.", es: "`{text}` no es sí o no. Escriba true o false."}
not_a_choice: {en: "`{text}` is not one of: {choices}. {hint}", es: "`{text}` no es uno de: {choices}. {hint}"}
implausible:
  en: "`{text}` is implausible: the usual range is {low} to {high}. It was used as given; check the figure and its unit."
  es: "`{text}` es inverosímil: lo habitual es de {low} a {high}. Se usó tal cual; revise la cifra y su unidad."
item_count: {en: "list from 1 to {limit} items.", es: "enumere de 1 a {limit} ítems."}
action_left_out:
  en: "the load case {case} gives `{other}` but not `{name}`, which another case gives. Give it here too, even if it is zero."
  es: "el caso de carga {case} indica `{other}` pero no `{name}`, que otro caso sí indica. Indíquelo también aquí, aunque sea cero."
unequal_lists:
  en: "the load cases list different numbers of `{name}`. Give one for each item in every case."
  es: "los casos de carga enumeran distinta cantidad de `{name}`. Indique uno por ítem en cada caso."
unknown_reference:
  en: "the case has no {kind} `{name}`. {hint}"
  es: "el caso no tiene `{name}` de tipo {kind}. {hint}"

# Bars
bad_bars:
  en: "cannot read `{text}` as bars for this field. Write it like {examples}, or `none`."
  es: "no se puede leer `{text}` como barras de este campo. Escríbalo como {examples} o `none`."
unknown_bar: {en: "there is no standard bar `{text}`. The sizes are {sizes}.", es: "no existe la barra `{text}`. Los tamaños son {sizes}."}
bars_not_positive:
  en: "`{text}` has a count, size or spacing that is not above zero. Write `none` if there are no bars."
  es: "`{text}` tiene una cantidad, diámetro o separación que no es mayor que cero. Escriba `none` si no hay barras."
bars_overlap:
  en: "in `{text}` the bars are closer than their own diameter. Check the spacing and its unit."
  es: "en `{text}` las barras distan menos que su diámetro. Revise la separación y su unidad."
spacing_unit:
  en: "the spacing `{text}` would be in millimetres, and looks like another unit. Write its unit, like `{text} cm`."
  es: "la separación `{text}` quedaría en milímetros, y parece otra unidad. Escriba su unidad, como `{text} cm`."
too_many_bars: {en: "a layer has at most {limit} bars.", es: "una capa tiene como máximo {limit} barras."}
layer_count:
  en: "list from 1 to {limit} layers, or write `none`."
  es: "enumere de 1 a {limit} capas o escriba `none`."
layers_need_bars:
  en: "each of several layers needs its bars, like `[3Ø20, 2Ø16]`. Give an area or `none` by itself."
  es: "con varias capas, cada una necesita sus barras, como `[3Ø20, 2Ø16]`. Un área o `none` van solos."

# Load cases
unknown_load_case:
  en: "unknown load case. Write one of: {kinds}. Several earthquake or wind cases are named like Ex, E2 or W_north."
  es: "caso de carga desconocido. Escriba uno de estos: {kinds}. Varios casos de sismo o viento se nombran como Ex, E2 o W_norte."
load_not_combined:
  en: "{code} has no combination with the load `{name}`. Give it as another load case, or list the combinations."
  es: "{code} no tiene combinación con la carga `{name}`. Indíquela como otro caso o enumere las combinaciones."
load_counts_as:
  en: "{code} has no load `{name}` ({title}), so it was combined as `{other}` ({other_title})."
  es: "{code} no tiene la carga `{name}` ({title}), así que se combinó como `{other}` ({other_title})."
permanent_load_missing:
  en: "`{name}` ({title}) is missing. Give it, with zero actions if there really is none."
  es: "falta `{name}` ({title}). Indíquela, con acciones nulas si de verdad no existe."

# Rule folders
no_rule_files: {en: "is not a folder with .yaml rule files.", es: "no es una carpeta con archivos de reglas .yaml."}
outside_rule_folder:
  en: "is not an ordinary file inside the rule folder."
  es: "no es un archivo ordinario dentro de la carpeta de reglas."
not_in_base: {en: "the base has no provision `{name}`. {hint}", es: "la norma base no tiene la disposición `{name}`. {hint}"}
not_adopted:
  en: "`{name}` of {base} is neither adopted, replaced nor excluded. An audit applies it as adopted."
  es: "`{name}` de {base} no se adopta, reemplaza ni excluye. La auditoría la aplica como adoptada."
office_code:
  en: "This is an office's own code. It may ask less than {base}, even under a clause number borrowed from it, so a pass here is no pass of {base}."
  es: "Esta es una norma propia de una oficina. Puede exigir menos que {base}, aun bajo un número de artículo tomado de allí, así que cumplirla no es cumplir {base}."
office_value_shadows:
  en: "`{name}` is also a name of the code. This definition serves your own rules only; the code's checks keep theirs."
  es: "`{name}` es también un nombre de la norma. Esta definición solo sirve a sus reglas; la norma conserva la suya."
office_check_renamed:
  en: "the code has its own `{old}`, which still applies. Yours is reported as `{new}`."
  es: "la norma tiene su propia `{old}`, que sigue vigente. La suya figura como `{new}`."
nothing_to_explain:
  en: "{code} has no clause or check `{query}` in Cumple; `cumple coverage {code}` lists them. {hint}"
  es: "{code} no tiene en Cumple el artículo o comprobación `{query}`; `cumple coverage {code}` los enumera. {hint}"
lint_passed:
  en: "The rules are sound: {checks} checks and {examples} examples, counted once for each code."
  es: "Las reglas son correctas: {checks} comprobaciones y {examples} ejemplos, contados una vez por norma."
