# Which parts of an HTML page are text. An element that is not named here ends a unit.
assumeWellformed: false
preserve_whitespace: true
skipEncodingDeclaration: true

attributes:
  alt: {ruleTypes: [ATTRIBUTE_TRANS]}
  aria-label: {ruleTypes: [ATTRIBUTE_TRANS]}
  placeholder: {ruleTypes: [ATTRIBUTE_TRANS]}
  title: {ruleTypes: [ATTRIBUTE_TRANS], allElementsExcept: [link, style]}

elements:
  meta:
    ruleTypes: [ATTRIBUTES_ONLY]
    translatableAttributes:
      content:
        - [name, EQUALS, [keywords, description, 'twitter:title', 'twitter:description']]
        - [property, EQUALS, ['og:title', 'og:description']]
        - [itemprop, EQUALS, [keywords, description]]
  input:
    ruleTypes: [INLINE]
    translatableAttributes: {value: [type, EQUALS, [button, reset, submit]]}
  optgroup: {ruleTypes: [ATTRIBUTES_ONLY], translatableAttributes: [label]}
  table: {ruleTypes: [ATTRIBUTES_ONLY], translatableAttributes: [summary]}
  a: {ruleTypes: [INLINE]}
  abbr: {ruleTypes: [INLINE]}
  acronym: {ruleTypes: [INLINE]}
  b: {ruleTypes: [INLINE]}
  bdi: {ruleTypes: [INLINE]}
  bdo: {ruleTypes: [INLINE]}
  big: {ruleTypes: [INLINE]}
  br: {ruleTypes: [INLINE]}
  cite: {ruleTypes: [INLINE]}
  code: {ruleTypes: [INLINE]}
  data: {ruleTypes: [INLINE]}
  del: {ruleTypes: [INLINE]}
  dfn: {ruleTypes: [INLINE]}
  em: {ruleTypes: [INLINE]}
  font: {ruleTypes: [INLINE]}
  i: {ruleTypes: [INLINE]}
  img: {ruleTypes: [INLINE]}
  ins: {ruleTypes: [INLINE]}
  kbd: {ruleTypes: [INLINE]}
  mark: {ruleTypes: [INLINE]}
  nobr: {ruleTypes: [INLINE]}
  q: {ruleTypes: [INLINE]}
  rp: {ruleTypes: [INLINE]}
  rt: {ruleTypes: [INLINE]}
  ruby: {ruleTypes: [INLINE]}
  s: {ruleTypes: [INLINE]}
  samp: {ruleTypes: [INLINE]}
  small: {ruleTypes: [INLINE]}
  span: {ruleTypes: [INLINE]}
  strike: {ruleTypes: [INLINE]}
  strong: {ruleTypes: [INLINE]}
  sub: {ruleTypes: [INLINE]}
  sup: {ruleTypes: [INLINE]}
  time: {ruleTypes: [INLINE]}
  tt: {ruleTypes: [INLINE]}
  u: {ruleTypes: [INLINE]}
  var: {ruleTypes: [INLINE]}
  wbr: {ruleTypes: [INLINE]}
  math: {ruleTypes: [INLINE, EXCLUDE]}
  svg: {ruleTypes: [INLINE, EXCLUDE]}
  pre: {ruleTypes: [EXCLUDE]}
  script: {ruleTypes: [EXCLUDE]}
  style: {ruleTypes: [EXCLUDE]}
  textarea: {ruleTypes: [EXCLUDE]}
  '.*': {ruleTypes: [EXCLUDE], conditions: [translate, EQUALS, 'no']}
  '.+': {ruleTypes: [INCLUDE], conditions: [translate, EQUALS, 'yes']}
