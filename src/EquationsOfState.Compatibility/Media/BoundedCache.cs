using System.Collections.Concurrent;

namespace EquationsOfState.Compatibility;

/// <summary>
/// Keeps the values that were used lately, and at most twice its capacity. When the young generation is full it becomes the old
/// one, and a value that is used again moves back. A hit takes no lock.
/// </summary>
internal sealed class BoundedCache<T>(int capacity, Func<string, T> create)
    where T : class
{
    private readonly object _gate = new();
    private volatile ConcurrentDictionary<string, T> _young = new(),
        _old = new();

    public int Count => _young.Count + _old.Count;

    public T Get(string key)
    {
        if (_young.TryGetValue(key, out T? value))
        {
            return value;
        }

        value = _old.GetValueOrDefault(key) ?? create(key);
        lock (_gate)
        {
            if (_young.Count >= capacity)
            {
                _old = _young;
                _young = new();
            }

            return _young.GetOrAdd(key, value);
        }
    }
}
