package org.centerpath.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.centerpath.model.ProblemResourceFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ContentHandlerImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Lets EMF recognise a problem file of any name by its root element. Eclipse's content types go by the name first. */
@NonNullByDefault({})
public final class ProblemContentHandler extends ContentHandlerImpl {
    /** Room for a long comment, such as a licence, before the root element. */
    private static final int HEAD_BYTES = 1 << 16;

    @Override
    public Map<String, Object> contentDescription(
            URI uri, InputStream in, Map<?, ?> options, Map<Object, Object> context) throws IOException {
        if (!ProblemReader.recognises(in.readNBytes(HEAD_BYTES))) {
            return INVALID_CONTENT_DESCRIPTION;
        }
        in.reset();
        Map<String, Object> description = super.contentDescription(uri, in, options, context);
        description.put(VALIDITY_PROPERTY, Validity.VALID);
        description.put(CONTENT_TYPE_PROPERTY, ProblemResourceFactory.CONTENT_TYPE);
        return description;
    }
}
