package io.hwspring.cloud.core.internal.session;

import java.io.IOException;
import java.lang.reflect.Type;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Jackson 3 for Spring 6.2, which has no converter for it. */
final class Jackson3Converter extends AbstractGenericHttpMessageConverter<Object> {

    private final JsonMapper mapper;
    private final Predicate<Type> converts;

    Jackson3Converter(JsonMapper mapper, Predicate<Type> converts) {
        this.mapper = mapper;
        this.converts = converts;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return converts.test(type);
    }

    @Override
    public boolean canRead(Type type, @Nullable Class<?> context, @Nullable MediaType mediaType) {
        return converts.test(type) && canRead(mediaType);
    }

    @Override
    public Object read(Type type, @Nullable Class<?> context, HttpInputMessage message) throws IOException {
        try {
            return mapper.readValue(
                    message.getBody(), mapper.constructType(GenericTypeResolver.resolveType(type, context)));
        } catch (JacksonException e) {
            throw new HttpMessageNotReadableException("JSON parse error: " + e.getOriginalMessage(), e, message);
        }
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return read(type, null, message);
    }

    @Override
    protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message) throws IOException {
        try {
            message.getBody().write(mapper.writeValueAsBytes(value));
        } catch (JacksonException e) {
            throw new HttpMessageNotWritableException("Could not write JSON: " + e.getOriginalMessage(), e);
        }
    }
}
