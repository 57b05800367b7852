package blog.daybook.views;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.TypedValue;
import org.springframework.util.ReflectionUtils;

/** Reads the components of records in templates. Thymeleaf's own accessor would look each one up anew for every page. */
final class RecordAccessor implements PropertyAccessor {

    private final ClassValue<Map<String, Method>> readers = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> byName = new HashMap<>();
            for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
                Method reader = component.getAccessor();
                if (reader.trySetAccessible()) {
                    byName.put(component.getName(), reader);
                }
            }
            return byName;
        }
    };

    @Override
    public Class<?>[] getSpecificTargetClasses() {
        return new Class<?>[] {Record.class};
    }

    @Override
    public boolean canRead(EvaluationContext context, @Nullable Object target, String name) {
        return target != null && readers.get(target.getClass()).containsKey(name);
    }

    @Override
    public TypedValue read(EvaluationContext context, @Nullable Object target, String name) throws AccessException {
        Method reader = target == null ? null : readers.get(target.getClass()).get(name);
        if (reader == null) {
            throw new AccessException("No component " + name);
        }
        return new TypedValue(ReflectionUtils.invokeMethod(reader, target));
    }

    @Override
    public boolean canWrite(EvaluationContext context, @Nullable Object target, String name) {
        return false;
    }

    @Override
    public void write(EvaluationContext context, @Nullable Object target, String name, @Nullable Object value)
            throws AccessException {
        throw new AccessException("A record cannot be changed");
    }
}
