<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Metataxis</name>
  <description>Translations, their derivations and word alignments, and prescribed terms.</description>
  <imports>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.POS_customized"/>
    <import name="desc.type.POS"/>
    <import name="desc.type.Morpheme"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.metataxis.type.Translation</name>
      <description>One translation of the sentence that it covers. Its features are primitives and string arrays only, so that annotation tools can import it as a span layer.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>text</name>
          <description>The translation, cased and detokenized. If failed, the source sentence as it is.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tokens</name>
          <description>The cased target tokens. Target positions in steps and alignments index this array.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>language</name>
          <description>The target language.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>The name of the translator. Translations of one sentence differ in model or rank.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>The place in the k-best list, 0 for the best.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>The model score: weights times features.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>featureNames</name>
          <description>The names of the model's features.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>featureValues</name>
          <description>Their values, as decimal numbers that read back exactly.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>targetView</name>
          <description>The view whose text holds this translation, or null if none does.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>targetTokenOffset</name>
          <description>The number of tokens in the target view before this translation's first. Add it to a target position to index the view's tokens.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>failed</name>
          <description>True if the sentence could not be translated and was copied instead.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>failure</name>
          <description>Why it failed.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>sourceLanguage</name>
          <description>The language that the model translates from, whatever the document claims.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>From 0 to 1. It ranks one model's translations by their likely quality, and is no probability.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.metataxis.type.DerivationStep</name>
      <description>One application of a rule, over the source words that it and its children translate.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>translation</name>
          <description>The translation that this step helps derive.</description>
          <rangeTypeName>org.metataxis.type.Translation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parent</name>
          <description>The step whose variable this one fills, or null for the top step.</description>
          <rangeTypeName>org.metataxis.type.DerivationStep</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>children</name>
          <description>The steps that fill the variables x1, x2 and so on.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.metataxis.type.DerivationStep</elementType>
        </featureDescription>
        <featureDescription>
          <name>rule</name>
          <description>The rule in readable form.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>lexicalized, generalized, phrasal, phrase, pseudo, glue, unknown, guess, term, protected, memory, match or learned.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>targetBegin</name>
          <description>The position of the first target token that the step yields.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>targetEnd</name>
          <description>One past the position of the last.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>This step's own share of the score. The shares sum to the translation's score.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>featureValues</name>
          <description>This step's own share of each of the translation's features.</description>
          <rangeTypeName>uima.cas.DoubleArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>head</name>
          <description>Of the covered tokens, the highest in the dependency tree. Null if the translation used no such tree.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.metataxis.type.WordAlignment</name>
      <description>The links from the source token that it covers to the tokens of one translation. A token without links has none.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>translation</name>
          <description>The translation that the links lead into, which names its target view.</description>
          <rangeTypeName>org.metataxis.type.Translation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>targetPositions</name>
          <description>Ascending positions among the translation's tokens.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>targetTokens</name>
          <description>The same tokens in the target view, or null if the translation is in no view.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.metataxis.type.Term</name>
      <description>A span whose translation the user prescribes.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>translation</name>
          <description>The required translation, or null to keep the covered text as it is.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>language</name>
          <description>The target language that the term holds for, or null for all.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.metataxis.type.ForbiddenTerm</name>
      <description>A span with a translation that its sentence should not have. It is no Term, which prescribes one.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>translation</name>
          <description>The text to avoid, where the model has another.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>language</name>
          <description>The target language that this holds for, or null for all.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.metataxis.type.Markup</name>
      <description>What a pair of inline tags encloses. A tag by itself covers nothing, or what stands for it in the text.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>opening</name>
          <description>The first tag.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>closing</name>
          <description>The second tag, or null for a tag by itself.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>number</name>
          <description>Its position among the markup of the source, from 0. It is the same in the target view.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>depth</name>
          <description>How many pairs of tags are around it.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.metataxis.type.ProtectedSpan</name>
      <description>A placeholder, a path or the like, which comes out once and unchanged.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>kind</name>
          <description>What it is, such as printf, placeholder or path. Null and unknown names mean custom.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>pinned</name>
          <description>Whether it must keep its order among the pinned spans of its kind.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.metataxis.type.Doubt</name>
      <description>Source words whose translation a reader should check.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>translation</name>
          <description>The translation that is in doubt.</description>
          <rangeTypeName>org.metataxis.type.Translation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>unknown, guess, dropped, glue or unlikely.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.metataxis.type.Match</name>
      <description>A known sentence whose translation was repaired to give one of the sentence that this covers.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>translation</name>
          <description>The translation that was made from it.</description>
          <rangeTypeName>org.metataxis.type.Translation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>source</name>
          <description>The known sentence.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>target</name>
          <description>Its translation.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>similarity</name>
          <description>From 0 to 1: 1 less the share of words in which the two sentences differ.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>origin</name>
          <description>training or project.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.metataxis.type.CatalogMessage</name>
      <description>A message of a catalog, or one form of it, of which more than the text is known.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>key</name>
          <description>What tells it from other messages with the same text, such as a msgctxt, or null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>previousSource</name>
          <description>The text that it had when it was last translated, or null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>previousTranslation</name>
          <description>The translation of that text, or null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
