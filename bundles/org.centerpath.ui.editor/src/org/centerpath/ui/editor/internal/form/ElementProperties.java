package org.centerpath.ui.editor.internal.form;

import org.centerpath.model.edit.AttributeText;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.problem.Named;
import org.centerpath.ui.editor.internal.grid.EditorContext;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;

/** An element in the Properties view. EMF's item providers name its properties, and changes go through {@link Edits}. */
@NonNullByDefault({})
final class ElementProperties implements IPropertySource {
    private final Named element;
    private final EditorContext context;

    ElementProperties(Named element, EditorContext context) {
        this.element = element;
        this.context = context;
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        var provider =
                new AdapterFactoryItemDelegator(context.document().domain().getAdapterFactory());
        return provider.getPropertyDescriptors(element).stream()
                .map(this::describe)
                .toArray(IPropertyDescriptor[]::new);
    }

    private IPropertyDescriptor describe(IItemPropertyDescriptor item) {
        var attribute = (EAttribute) item.getFeature(element);
        String label = item.getDisplayName(element);
        PropertyDescriptor descriptor = item.canSetProperty(element)
                ? new PropertyDescriptor(attribute, label) {
                    @Override
                    public CellEditor createPropertyEditor(Composite parent) {
                        var field = new PropertyField(parent, context, label + " of " + element.getName());
                        field.setValidator(getValidator());
                        return field;
                    }
                }
                : new PropertyDescriptor(attribute, label);
        descriptor.setValidator(value -> {
            try {
                context.document().dryRun(edits -> edits.set(element, attribute, value.toString()));
                return null;
            } catch (InputException e) {
                return e.describe();
            }
        });
        return descriptor;
    }

    @Override
    public Object getPropertyValue(Object id) {
        return AttributeText.of(element, (EAttribute) id);
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        var attribute = (EAttribute) id;
        context.edit("Edit " + attribute.getName(), edits -> edits.set(element, attribute, value.toString()));
    }

    @Override
    public Object getEditableValue() {
        return element.getName();
    }

    @Override
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
        // No property counts as set, so the view never asks.
    }
}
