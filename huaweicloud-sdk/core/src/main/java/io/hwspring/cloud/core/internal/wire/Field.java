package io.hwspring.cloud.core.internal.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One member of a data class, or one plain argument. It is configured while its class is initialised. */
public final class Field<T> {

    /** Where in a request or reply a field travels. */
    public enum Place {
        /** In the payload; for GET and HEAD, in the query. */
        BODY,
        /** At the top of the body, outside the envelope. */
        BESIDE,
        QUERY,
        HEADER
    }

    private final int index;
    private final String name;
    private final String wireName;
    private final Type<T> type;
    private List<String> aliases = List.of();
    private Place place = Place.BODY;
    private boolean required;
    private boolean sensitive;
    private boolean shorthand;
    private boolean base64;

    /** The field of the same wire name that takes the value when it is an object. */
    private @Nullable Field<?> objectForm;

    private boolean isObjectForm;

    Field(int index, String name, String wireName, Type<T> type) {
        this.index = index;
        this.name = name;
        this.wireName = wireName;
        this.type = type;
    }

    /** A plain argument of a method. */
    public static <T> Field<T> argument(String name, String wireName, Type<T> type) {
        return new Field<>(-1, name, wireName, type).required();
    }

    /** Required in requests; replies are never held to it. */
    public Field<T> required() {
        required = true;
        return this;
    }

    public Field<T> sensitive() {
        sensitive = true;
        return this;
    }

    /** The field that is meant when a string arrives in place of the whole object. */
    public Field<T> shorthand() {
        shorthand = true;
        return this;
    }

    /** Text that must be Base64 when it is sent. */
    public Field<T> base64() {
        base64 = true;
        return this;
    }

    /** Other names under which it is read. */
    public Field<T> alias(String... names) {
        aliases = List.of(names);
        return this;
    }

    /** Takes the place of {@code plain} when the value is an object. */
    public Field<T> objectFormOf(Field<?> plain) {
        plain.objectForm = this;
        isObjectForm = true;
        return this;
    }

    public Field<T> in(Place place) {
        this.place = place;
        return this;
    }

    /** The wire form of a value that is set, checked as {@link Type#toWire} says. */
    @SuppressWarnings("unchecked") // builders store only the field's type
    @Nullable
    Object toWire(Object value, @Nullable String path) {
        if (path != null && required && isBlank(value) && (name.equals("id") || name.endsWith("Id"))) {
            throw new IllegalArgumentException(path + " must not be blank");
        }
        if (path != null && base64 && value instanceof String text && !Base64Text.isValid(text)) {
            throw new IllegalArgumentException(
                    path + " is not Base64. Give plain text to " + name + "Text, which encodes it");
        }
        return value == Data.CLEARED ? null : type.toWire((T) value, path);
    }

    static boolean isBlank(Object value) {
        return value instanceof String text && text.isBlank();
    }

    int index() {
        return index;
    }

    String name() {
        return name;
    }

    String wireName() {
        return wireName;
    }

    Type<T> type() {
        return type;
    }

    List<String> aliases() {
        return aliases;
    }

    Place place() {
        return place;
    }

    boolean isRequired() {
        return required;
    }

    boolean isSensitive() {
        return sensitive;
    }

    boolean isShorthand() {
        return shorthand;
    }

    @Nullable
    Field<?> objectForm() {
        return objectForm;
    }

    boolean isObjectForm() {
        return isObjectForm;
    }
}
