package org.metataxis.base.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlSourceTest {
  @ParameterizedTest
  @ValueSource(strings = {"<mq:note/>", "<note mq:status='new'/>"})
  void anUndeclaredPrefixIsNamedInWords(String xml) {
    XMLStreamException fault =
        catchThrowableOfType(
            XMLStreamException.class,
            () ->
                XMLInputFactory.newDefaultFactory()
                    .createXMLStreamReader(new StringReader(xml))
                    .next());
    assertThat(XmlSource.malformed("job.xlf", 1, fault))
        .hasMessageEndingWith("(the prefix 'mq' is not declared)");
  }
}
