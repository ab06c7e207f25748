using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>Partial derivatives as properties, written as dh/dT@p.</summary>
internal static partial class Derivatives
{
    /// <summary>Null if the name does not have the form of a derivative.</summary>
    public static Property? Find(string name)
    {
        if (Form().Match(name) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        (Property of, Property by, Property held) = (Part(parts[1]), Part(parts[2]), Part(parts[3]));
        (StateVariable f, StateVariable x, StateVariable constant) = (Variable(of), Variable(by), Variable(held));
        string key = $"d{of.Name}/d{by.Name}@{held.Name}";
        return new(Field.Quotient(key, key, of.Field, by.Field), key, state => state.Whole.PartialDerivative(f, x, constant));
    }

    private static Property Part(Group group) => Properties.One(group.Value);

    private static StateVariable Variable(Property property) =>
        Enum.TryParse(property.Field.Key, ignoreCase: true, out StateVariable variable)
            ? variable
            : throw new ArgumentException(
                $"A derivative cannot hold {property.Name}; it takes T, p, v, density, u, h and s, or such as molar-h."
            );

    [GeneratedRegex(@"^d([^/@|]+)/d([^/@|]+)[@|]([^/@|]+)$")]
    private static partial Regex Form();
}
