/** The zipped XML of office programs: DOCX, XLSX, PPTX and ODT. */
@Internal
package org.metataxis.formats.office;

import org.metataxis.base.Internal;
